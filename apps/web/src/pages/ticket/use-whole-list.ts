import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { type Params, useList } from '../../api/index.js';

/** Reads every page of a list, one after the other. */
export function useWholeList<Item>(
  path: string,
  params: Params = {},
  options: Parameters<typeof useList>[2] = {},
): UseInfiniteQueryResult<Item[]> {
  const query = useList<Item>(path, { ...params, limit: 500 }, options);
  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  useEffect(() => {
    if (hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [hasNextPage, isFetching, isError, fetchNextPage]);
  return query;
}
