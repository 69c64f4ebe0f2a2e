package org.beatj.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The speed of the methods on all of MIT-BIH in memory, warm and on one thread. An operation is one
 * sample of one lead, so the score is in million samples a second.
 */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 10, time = 2)
public class MethodBenchmark {
  private static final int RECORDS = 48;
  private static final int LENGTH = 650_000;
  private static final int SAMPLES = RECORDS * LENGTH;

  /** The folder of the MIT-BIH Arrhythmia Database. */
  @Param("../shared/data/mitdb")
  public String mitdb;

  private final List<Recording> recordings = new ArrayList<>();

  /** Reads the records. */
  @Setup
  public void read() {
    for (Path file : Recordings.list(Path.of(mitdb))) {
      Recording recording = Recordings.open(file);
      float[][] leads = new float[2][LENGTH];
      recording.read(0, LENGTH, leads);
      recordings.add(Recording.of(recording.rate(), leads).withLeads(recording.leads()));
    }
    if (recordings.size() != RECORDS) {
      throw new IllegalStateException(mitdb + " must hold the " + RECORDS + " records.");
    }
  }

  /** Default detection and classification of the first lead. */
  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public void defaultOneLead(Blackhole sink) {
    Analysis analysis = analysis("beatj", "1");
    recordings.forEach(recording -> sink.consume(analysis.analyze(recording)));
  }

  /** Default detection and classification of both leads. */
  @Benchmark
  @OperationsPerInvocation(2 * SAMPLES)
  public void defaultTwoLeads(Blackhole sink) {
    Analysis analysis = analysis("beatj", "all");
    recordings.forEach(recording -> sink.consume(analysis.analyze(recording)));
  }

  /** Default detection alone. */
  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public void defaultDetection(Blackhole sink) {
    Analysis analysis = analysis("beatj", "1");
    recordings.forEach(recording -> sink.consume(analysis.detect(recording)));
  }

  /** Chen's detection alone. */
  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public void chenDetection(Blackhole sink) {
    Analysis analysis = analysis("chen", "1");
    recordings.forEach(recording -> sink.consume(analysis.detect(recording)));
  }

  private static Analysis analysis(String detector, String leads) {
    Settings settings = Settings.defaults().with("detector", detector).with("leads", leads);
    return new Analysis(settings).withThreads(1);
  }
}
