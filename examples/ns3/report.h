// The statistics, and the table that shows them.
#pragma once

#include <string>
#include <vector>

// What became of one hire in one step.
struct Delivery {
    double promisedMbps;
    double deliveredMbps;
    double directMbps;  // What the direct link delivered in the same step.
};

struct Result {
    std::string row;
    bool constantRate;
    std::vector<double> mbpsBySeed;  // The mean over all destinations and steps, whether relayed or not.
    std::vector<Delivery> hires;
};

// Prints a Markdown table. The direct links' mean for each seed is the baseline of its ratios.
void printTable(const std::vector<Result>& results, const std::vector<double>& directMbpsBySeed);
