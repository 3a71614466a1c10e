import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { DataSource } from 'typeorm';
import { log } from '#settings';
import { backlogOf } from './backlog.js';

export const PROMETHEUS_TEXT = Registry.PROMETHEUS_CONTENT_TYPE;

const JOB_CHANNEL = 'keelmark:job';
const REQUEST_BUCKETS = [0.005, 0.025, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];
const JOB_BUCKETS = [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300, 1800];

interface JobRun {
  kind: string;
  outcome: string;
  waitedSeconds: number;
  seconds: number;
}

/** Times this process's requests and jobs, and writes them for Prometheus beside the service's backlog. */
@Injectable()
export class Metrics implements OnApplicationShutdown {
  private readonly registry = new Registry();
  private readonly requests = this.histogram(
    'http_request_duration_seconds',
    'From a request’s headers to the end of its answer.',
    ['method', 'route', 'status'],
    REQUEST_BUCKETS,
  );
  private readonly runs = this.histogram('job_duration_seconds', 'How long a job ran.', ['kind', 'outcome']);
  private readonly waits = this.histogram('job_wait_seconds', 'How long a job waited for a worker.', ['kind']);
  private readonly databaseUp = new Gauge({
    name: 'keelmark_database_up',
    help: '1 if the backlog could be read.',
    registers: [this.registry],
  });

  private readonly jobEnded = (message: unknown): void => {
    const { kind, outcome, waitedSeconds, seconds } = message as JobRun;
    this.runs.observe({ kind, outcome }, seconds);
    this.waits.observe({ kind }, waitedSeconds);
  };

  constructor(private readonly source: DataSource) {
    collectDefaultMetrics({ register: this.registry });
    subscribe(JOB_CHANNEL, this.jobEnded);
  }

  requestEnded(labels: { method: string; route: string; status: number }, seconds: number): void {
    this.requests.observe(labels, seconds);
  }

  /** Without the database it still tells what the process knows, which is when that is most wanted. */
  async text(): Promise<string> {
    const backlog = await backlogOf(this.source).catch((err: unknown) =>
      log.warn({ err }, 'could not read the backlog'),
    );
    this.databaseUp.set(backlog ? 1 : 0);
    return (backlog ? Registry.merge([backlog, this.registry]) : this.registry).metrics();
  }

  onApplicationShutdown(): void {
    unsubscribe(JOB_CHANNEL, this.jobEnded);
  }

  private histogram(name: string, help: string, labelNames: string[], buckets = JOB_BUCKETS): Histogram {
    return new Histogram({ name: `keelmark_${name}`, help, labelNames, buckets, registers: [this.registry] });
  }
}
