/** Lockstep's Docusaurus plugin. */
declare function lockstep(context: unknown, options: unknown): Promise<{ name: string }>;

declare namespace lockstep {
  interface LockstepOptions {
    /** The declaration of placeholders and choices, relative to the site. Default: docs/lockstep.yaml. */
    declaration?: string;
    /** The route of the translation status page, or `false` for none. Default: status. */
    statusRoute?: string | false;
    /** Directives and tags that are the site's own. Lockstep neither takes them for its own nor for misspellings. */
    otherDirectives?: string[];
    /** Where readers' values are kept. Default: `lockstep:` and the base URL. Changing it hides what they have saved. */
    storageKey?: string;
  }

  /** The name under which Docusaurus' own plugins export their options. */
  type Options = LockstepOptions;
}

export = lockstep;
