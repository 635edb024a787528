/** Keeps a long run's memory near what it needs. */
import { MEGABYTE } from '../common/numbers.ts';

const LARGE_HEAP = 96 * MEGABYTE;
const MILLISECONDS_BETWEEN_LOOKS = 250;

/** V8 lets a heap grow fourfold between collections. That is quickest, so it is left alone until the heap is large. */
export function restrainLargeHeap(): void {
  const watch = setInterval(async () => {
    const { getHeapStatistics, setFlagsFromString } = await import('node:v8');
    if (getHeapStatistics().used_heap_size < LARGE_HEAP) return;
    setFlagsFromString('--heap-growing-percent=20');
    clearInterval(watch);
  }, MILLISECONDS_BETWEEN_LOOKS).unref();
}
