import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { dataOf, type Schemas } from '#client';
import { useSession } from '../network/session.js';

export type Action =
  { verb: 'start' | 'stop' | 'pause' | 'resume' } | { verb: 'extend'; by: string };

export function useAction(name: string): UseMutationResult<Schemas['Countdown'], Error, Action> {
  const { client, countdowns } = useSession();
  const params = { path: { name } };
  return useMutation({
    mutationFn: (action: Action) =>
      dataOf(
        action.verb === 'extend'
          ? client.POST('/v1/countdowns/{name}/extend', { params, body: { by: action.by } })
          : client.POST(`/v1/countdowns/{name}/${action.verb}`, { params }),
      ),
    onSuccess: (countdown) => countdowns.put(countdown),
  });
}
