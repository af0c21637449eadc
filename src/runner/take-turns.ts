/** Gives each job the next free one of `resources`, in the order in which the jobs were asked for. */
export function takingTurns<Resource>(
  resources: Resource[],
): <Result>(job: (resource: Resource) => Promise<Result>) => Promise<Result> {
  const free = [...resources];
  const waiting: ((resource: Resource) => void)[] = [];
  return async (job) => {
    const resource = free.shift() ?? (await new Promise<Resource>((resolve) => waiting.push(resolve)));
    return job(resource).finally(() => {
      const next = waiting.shift();
      if (next) next(resource);
      else free.push(resource);
    });
  };
}
