#include "report.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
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
std::string ratio(const std::vector<double>& mbps, const std::vector<double>& baseline) {
    const double baselineMean = mean(baseline);
    if (baselineMean == 0) {
        return "-";
    }
    const double estimate = mean(mbps) / baselineMean;
    std::vector<double> residuals;
    for (size_t seed = 0; seed < mbps.size(); seed++) {
        residuals.push_back((mbps[seed] - estimate * baseline[seed]) / baselineMean);
    }
    return fixed(estimate, 2) + plusMinus(residuals, 2);
}

std::vector<std::string> cells(const Result& result, const std::vector<double>& baseline) {
    std::vector<std::string> row = {result.row, fixed(mean(result.mbpsBySeed), 1) + plusMinus(result.mbpsBySeed, 1),
                                    ratio(result.mbpsBySeed, baseline), std::to_string(result.hires.size())};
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

// Counts characters rather than bytes, since "±" takes two bytes in UTF-8.
size_t width(const std::string& text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace

void printTable(const std::vector<Result>& results, const std::vector<double>& directMbpsBySeed) {
    const std::vector<std::string> header = {"Row",       "Mbps",   "Ratio",    "Hires", "Promised",
                                             "Delivered", "Median", "Keep 80%", "Worse", "Reach"};
    std::vector<std::vector<std::string>> table = {header, std::vector<std::string>(header.size(), "---")};
    for (const Result& result : results) {
        table.push_back(cells(result, directMbpsBySeed));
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
