import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageRoot } from '../../tutorial/package-root.ts';

/** Loads or locates one of this package's dependencies. For CommonJS, `import()` would first scan it for exports. */
export const dependency = createRequire(join(packageRoot(), 'package.json'));
