/** A sleep that can be cut short. A ring while nobody sleeps cuts the next sleep short. */
export class Alarm {
  private wake?: () => void;
  private hasRung = false;

  ring(): void {
    this.hasRung = true;
    this.wake?.();
  }

  /** Resolves with whether it rang. */
  async sleep(ms: number): Promise<boolean> {
    if (!this.hasRung && ms > 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, ms);
      });
      clearTimeout(timer);
    }
    const { hasRung } = this;
    this.hasRung = false;
    return hasRung;
  }
}

/** Waits for `work`, but for no longer than `ms`. */
export async function atMost(ms: number, work: Promise<unknown>): Promise<void> {
  const alarm = new Alarm();
  const ring = (): void => alarm.ring();
  work.then(ring, ring);
  await alarm.sleep(ms);
}
