// The statistics, and the tables that show them.
#pragma once

#include <string>
#include <vector>

// What became of one hire in one step.
struct Delivery {
    int seed;  // The first seed of the run is 0.
    bool freeRider;
    double promisedMbps;
    double deliveredMbps;
    double directMbps;  // What the direct link delivered in the same step.
    double fullPay;
    double paid;
    double cost;  // What the energy for forwarding costs the relay, at its true alpha.
};

// The mean Mbps over all destinations, whether relayed or not, with a row for each seed and a column for each step.
using Traffic = std::vector<std::vector<double>>;

struct Result {
    std::string row;
    bool constantRate;
    Traffic mbps;
    std::vector<Delivery> hires;
};

// Prints a Markdown table of promises and deliveries. The direct links are the baseline of its ratios.
void printPolicyTable(const std::vector<Result>& results, const Traffic& direct);

// Prints a Markdown table of traffic and pay. The first row is the baseline of its traffic.
void printFreeRiderTable(const std::vector<Result>& results);
