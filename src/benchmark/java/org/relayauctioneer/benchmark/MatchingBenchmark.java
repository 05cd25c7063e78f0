package org.relayauctioneer.benchmark;

import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Our matching with all its payments, or a peer's matching alone. */
@State(Scope.Benchmark)
public class MatchingBenchmark {

    @Param("100x10")
    public String shape;

    @Param
    public Solver solver;

    private Weights weights;
    private DoubleSupplier solve;
    private double result;

    @Setup
    public void prepare() {
        weights = new Weights(shape);
        solve = solver.prepare(weights);
    }

    @Benchmark
    public double solve() {
        result = solve.getAsDouble();
        return result;
    }

    @TearDown
    public void checkOptimum() {
        if (solver != Solver.OURS) {
            weights.check(solver.name(), result);
        }
    }
}
