#include "report.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <sstream>

namespace {

std::string fixed(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

double mean(const std::vector<double>& values) {
    return gsl_stats_mean(values.data(), 1, values.size());
}

// Gives each seed's mean over the steps from `first` up to but not including `end`, or 0 if it has no such steps.
std::vector<double> seedMeans(const Traffic& traffic, size_t first = 0, size_t end = SIZE_MAX) {
    std::vector<double> means;
    for (const std::vector<double>& steps : traffic) {
        const size_t last = std::min(end, steps.size());
        means.push_back(first < last ? gsl_stats_mean(&steps[first], 1, last - first) : 0);
    }
    return means;
}

// Gives Student's 95% interval for the mean. Seeds are the samples, because the steps of one seed are much alike.
std::string plusMinus(const std::vector<double>& bySeed, int decimals) {
    const size_t n = bySeed.size();
    if (n < 2) {
        return "";
    }
    const double standardError = gsl_stats_sd(bySeed.data(), 1, n) / std::sqrt(n);
    return " ± " + fixed(gsl_cdf_tdist_Pinv(0.975, n - 1) * standardError, decimals);
}

// Gives the ratio of two means, with the delta method's interval for samples that are paired by seed.
std::string ratio(const std::vector<double>& values, const std::vector<double>& baseline, double scale, int decimals) {
    const double baselineMean = mean(baseline);
    if (baselineMean == 0) {
        return "-";
    }
    const double estimate = mean(values) / baselineMean;
    std::vector<double> residuals;
    for (size_t seed = 0; seed < values.size(); seed++) {
        residuals.push_back(scale * (values[seed] - estimate * baseline[seed]) / baselineMean);
    }
    return fixed(scale * estimate, decimals) + plusMinus(residuals, decimals);
}

std::string percent(const std::vector<double>& values, const std::vector<double>& baseline) {
    return mean(baseline) == 0 ? "-" : ratio(values, baseline, 100, 1) + "%";
}

std::vector<std::string> policyCells(const Result& result, const Traffic& direct) {
    const std::vector<double> mbps = seedMeans(result.mbps);
    std::vector<std::string> row = {result.row, fixed(mean(mbps), 1) + plusMinus(mbps, 1),
                                    ratio(mbps, seedMeans(direct), 1, 2), std::to_string(result.hires.size())};
    if (result.hires.empty()) {
        return row;
    }
    std::vector<double> promised;
    std::vector<double> delivered;
    std::vector<double> kept;
    for (const Delivery& hire : result.hires) {
        promised.push_back(hire.promisedMbps);
        delivered.push_back(hire.deliveredMbps);
        kept.push_back(hire.promisedMbps > 0 ? hire.deliveredMbps / hire.promisedMbps : 1);
    }
    auto share = [&](auto counts) {
        const auto count = std::count_if(result.hires.begin(), result.hires.end(), counts);
        return fixed(100.0 * count / result.hires.size(), 1) + "%";
    };
    row.push_back(fixed(mean(promised), 1));
    row.push_back(fixed(mean(delivered), 1));
    row.push_back(fixed(gsl_stats_median(kept.data(), 1, kept.size()), 2));
    row.push_back(share([](const Delivery& hire) { return hire.deliveredMbps >= 0.8 * hire.promisedMbps; }));
    row.push_back(share([](const Delivery& hire) { return hire.deliveredMbps < hire.directMbps; }));
    if (result.constantRate) {
        row.push_back(share([](const Delivery& hire) { return hire.deliveredMbps >= hire.promisedMbps; }));
    }
    return row;
}

std::vector<std::string> freeRiderCells(const Result& result, const Traffic& baseline) {
    auto traffic = [&](size_t first, size_t end) {
        return percent(seedMeans(result.mbps, first, end), seedMeans(baseline, first, end));
    };
    // Each of these has a sum for each seed. Those that do not name the free riders cover honest relays alone.
    const std::vector<double> zeros(baseline.size());
    auto riderHires = zeros, riderPay = zeros, hires = zeros, fullPay = zeros, paid = zeros, docked = zeros,
         belowCost = zeros;
    for (const Delivery& hire : result.hires) {
        if (hire.freeRider) {
            riderHires[hire.seed]++;
            riderPay[hire.seed] += hire.paid;
        } else {
            hires[hire.seed]++;
            fullPay[hire.seed] += hire.fullPay;
            paid[hire.seed] += hire.paid;
            docked[hire.seed] += hire.paid < hire.fullPay;
            belowCost[hire.seed] += hire.paid < hire.cost;
        }
    }
    auto total = [](const std::vector<double>& sums, int decimals) {
        return fixed(std::accumulate(sums.begin(), sums.end(), 0.0), decimals);
    };
    const std::vector<double> mbps = seedMeans(result.mbps);
    return {result.row,
            fixed(mean(mbps), 1) + plusMinus(mbps, 1),
            traffic(0, SIZE_MAX),
            traffic(0, 5),
            traffic(5, 10),
            traffic(10, SIZE_MAX),
            total(riderHires, 0),
            total(riderPay, 2),
            total(hires, 0),
            total(paid, 2),
            percent(paid, fullPay),
            percent(docked, hires),
            percent(belowCost, hires)};
}

// Counts characters rather than bytes, since "±" takes two bytes in UTF-8.
size_t width(const std::string& text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

void printTable(const std::vector<std::string>& header, const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::vector<std::string>> table = {header, std::vector<std::string>(header.size(), "---")};
    for (const auto& row : rows) {
        table.push_back(row);
        table.back().resize(header.size(), "-");
    }
    std::vector<size_t> widths(header.size());
    for (const auto& row : table) {
        for (size_t column = 0; column < row.size(); column++) {
            widths[column] = std::max(widths[column], width(row[column]));
        }
    }
    for (const auto& row : table) {
        for (size_t column = 0; column < row.size(); column++) {
            std::cout << "| " << row[column] << std::string(widths[column] - width(row[column]) + 1, ' ');
        }
        std::cout << "|\n";
    }
}

}  // namespace

void printPolicyTable(const std::vector<Result>& results, const Traffic& direct) {
    std::vector<std::vector<std::string>> rows;
    for (const Result& result : results) {
        rows.push_back(policyCells(result, direct));
    }
    printTable({"Row", "Mbps", "Ratio", "Hires", "Promised", "Delivered", "Median", "Keep 80%", "Worse", "Reach"},
               rows);
}

void printFreeRiderTable(const std::vector<Result>& results) {
    std::vector<std::vector<std::string>> rows;
    for (const Result& result : results) {
        rows.push_back(freeRiderCells(result, results.front().mbps));
    }
    printTable({"Row", "Mbps", "All steps", "Steps 1-5", "Steps 6-10", "Later", "Rider hires", "Rider pay",
                "Honest hires", "Honest pay", "Of full pay", "Docked", "Below cost"},
               rows);
}
