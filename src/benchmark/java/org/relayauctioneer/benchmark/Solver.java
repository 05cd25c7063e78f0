package org.relayauctioneer.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.LinearSumAssignment;
import com.google.ortools.graph.MinCostFlow;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The Java solvers. Each builds its own form of the weights first; a peer's timed call returns its least total. */
public enum Solver {
    OURS,
    OR_TOOLS_FLOW,
    OR_TOOLS_ASSIGNMENT,
    JGRAPHT_MAX_WEIGHT,
    JGRAPHT_KUHN_MUNKRES;

    /** OR-Tools takes integers; this many steps for the outside weight keep its optimum within the check. */
    private static final double STEPS = 1e9;

    /** Leaves out the runs that would take minutes. Kuhn–Munkres needs a complete square graph. */
    boolean suits(String shape) {
        return switch (this) {
            case JGRAPHT_MAX_WEIGHT -> !shape.equals(Weights.MACHOL_WIEN);
            case JGRAPHT_KUHN_MUNKRES ->
                !shape.equals(Weights.MACHOL_WIEN) && Shape.of(shape).relays() <= 500;
            default -> true;
        };
    }

    DoubleSupplier prepare(Weights weights) {
        return switch (this) {
            case OURS -> weights::matchAndPay;
            case OR_TOOLS_FLOW -> flow(weights.matrix(), weights.outside);
            case OR_TOOLS_ASSIGNMENT -> assignment(weights.matrix(), weights.outside);
            case JGRAPHT_MAX_WEIGHT -> maxWeight(weights);
            case JGRAPHT_KUHN_MUNKRES -> kuhnMunkres(weights.matrix(), weights.outside);
        };
    }

    private interface Arc {
        void add(int row, int column, long cost);
    }

    /** Links heavier than the outside option can never be taken, so peers are spared them. */
    private static void forEachArc(double[][] matrix, double outside, Arc arc) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix[row].length; column++) {
                if (matrix[row][column] <= outside) {
                    arc.add(row, column, Math.round(matrix[row][column] * (STEPS / outside)));
                }
            }
        }
    }

    private static DoubleSupplier flow(double[][] matrix, double outside) {
        Loader.loadNativeLibraries();
        int rows = matrix.length;
        int sink = rows + matrix[0].length;
        MinCostFlow flow = new MinCostFlow();
        forEachArc(
                matrix,
                outside,
                (row, column, cost) -> flow.addArcWithCapacityAndUnitCost(row, rows + column, 1, cost));
        IntStream.range(rows, sink).forEach(column -> flow.addArcWithCapacityAndUnitCost(column, sink, 1, 0));
        IntStream.range(0, rows).forEach(row -> flow.setNodeSupply(row, 1));
        flow.setNodeSupply(sink, -rows);
        return () -> flow.solve() == MinCostFlow.Status.OPTIMAL ? flow.getOptimalCost() * outside / STEPS : Double.NaN;
    }

    /** It needs a perfect matching. A rectangle gets one by being joined to its mirror image, which keeps it sparse. */
    private static DoubleSupplier assignment(double[][] matrix, double outside) {
        Loader.loadNativeLibraries();
        int rows = matrix.length;
        int columns = matrix[0].length;
        int copies = rows == columns ? 1 : 2;
        LinearSumAssignment assignment = new LinearSumAssignment();
        forEachArc(matrix, outside, assignment::addArcWithCost);
        if (copies == 2) {
            forEachArc(
                    matrix,
                    outside,
                    (row, column, cost) -> assignment.addArcWithCost(rows + column, columns + row, cost));
            IntStream.range(0, columns).forEach(column -> assignment.addArcWithCost(rows + column, column, 0));
        }
        return () -> assignment.solve() == LinearSumAssignment.Status.OPTIMAL
                ? assignment.getOptimalCost() * outside / STEPS / copies
                : Double.NaN;
    }

    /** It may leave destinations out, so each link weighs what it saves over the outside option. */
    private static DoubleSupplier maxWeight(Weights weights) {
        int rows = weights.linked.length;
        Graph<Integer, DefaultWeightedEdge> graph = graph(rows + weights.relays);
        for (int row = 0; row < rows; row++) {
            for (int link = 0; link < weights.linked[row].length; link++) {
                double saving = weights.outside - weights.weights[row][link];
                if (saving > 0) {
                    graph.setEdgeWeight(graph.addEdge(row, rows + weights.linked[row][link]), saving);
                }
            }
        }
        Set<Integer> destinations = range(0, rows);
        Set<Integer> relays = range(rows, rows + weights.relays);
        return () -> rows * weights.outside
                - new MaximumWeightBipartiteMatching<>(graph, destinations, relays)
                        .getMatching()
                        .getWeight();
    }

    private static DoubleSupplier kuhnMunkres(double[][] matrix, double outside) {
        int size = matrix[0].length;
        Graph<Integer, DefaultWeightedEdge> graph = graph(2 * size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double weight = row < matrix.length ? Math.min(matrix[row][column], outside) : 0;
                graph.setEdgeWeight(graph.addEdge(row, size + column), weight);
            }
        }
        Set<Integer> rows = range(0, size);
        Set<Integer> columns = range(size, 2 * size);
        return () -> new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, rows, columns)
                .getMatching()
                .getWeight();
    }

    private static Graph<Integer, DefaultWeightedEdge> graph(int vertices) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, vertices).forEach(graph::addVertex);
        return graph;
    }

    private static Set<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().collect(Collectors.toSet());
    }
}
