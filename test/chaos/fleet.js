/** Processes of one kind, each of which is started again after it was stopped. */
export class Fleet {
  members = [];
  /** What each process printed last that ended without being told to. */
  crashes = [];

  constructor(start, abandoned) {
    Object.assign(this, { start, abandoned });
  }

  async launch(place) {
    this.abandoned.throwIfAborted();
    const member = (this.members[place] = await this.start());
    member.exited.then(({ code, stderr }) => {
      if (!member.dismissed) this.crashes.push(`exit code ${code}: ${stderr.slice(-1000)}`);
    });
  }

  async replace(place, signal) {
    this.members[place].dismissed = true;
    await this.members[place].stop(signal);
    await this.launch(place);
  }
}
