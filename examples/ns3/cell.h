// The cell: a base station, indoor destinations and walking relays, and the gains between them over time.
#pragma once

#include <optional>
#include <vector>

constexpr int kDestinations = 4;

// Each relay's cost per watt is drawn evenly from this range.
constexpr double kLowestAlpha = 1;
constexpr double kHighestAlpha = 10;

// Every gain in the cell at one moment, in dB.
struct Gains {
    std::vector<double> direct;                  // From the base station to each destination.
    std::vector<double> firstHop;                // From the base station to each relay.
    std::vector<std::vector<double>> secondHop;  // A row for each relay, and a column for each destination.
};

// One seed's cell. It is recorded once, so that every way of choosing relays meets the same walks and shadows.
struct Cell {
    std::vector<double> alphas;
    std::vector<std::vector<Gains>> steps;  // The gains in each frame of each step.
};

struct Hire {
    int relay;
    double powerDbm;
    double promisedMbps;
    double payment = 0;  // What the relay earns if it delivers.
};

// An entry for each destination, which is empty if the destination keeps its direct link.
using Routes = std::vector<std::optional<Hire>>;

// Draws a cell from ns-3's current run number.
Cell recordCell(int relays, int steps, double speedMps, double wallDb);
