import { QueryClient } from '@tanstack/react-query';
import { ApiError } from './problem.js';

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      staleTime: 10_000,
      // The service may be on this machine, and so within reach of a browser that is offline.
      networkMode: 'always',
      retry: (failures, error) =>
        failures < 2 && error instanceof ApiError && (error.status === 0 || error.status >= 500),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Fetches again all that was read from `path` or below it. */
export function refresh(path: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: path.split('/') });
}
