import type { ComponentProps } from 'preact';
import { Download } from '../download.tsx';
import { useRoom } from './connection.ts';

type TakeHomeProps = Omit<ComponentProps<typeof Download>, 'path' | 'onRefusal'> & {
  /** The parts of its path within the room. */
  readonly from: readonly string[];
};

/** A download from the room. */
export function TakeHome({ from, ...rest }: TakeHomeProps) {
  const { connection } = useRoom();
  const onRefusal = (message: string) => {
    connection.remark.value = message;
  };
  return <Download path={connection.path(...from)} onRefusal={onRefusal} {...rest} />;
}
