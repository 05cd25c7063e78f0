#include "modem.h"

#include <cmath>
#include <fstream>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "radio.h"

namespace {

constexpr int kLowestSnrDb = -5;
constexpr int kHighestSnrDb = 40;

// A smaller rise than this is chance, or too little to be worth a step.
constexpr double kLeastRise = 1.05;

}  // namespace

Modem sweep() {
    Modem modem;
    for (int snr = kLowestSnrDb; snr <= kHighestSnrDb; snr++) {
        PathGains gains;
        gains.directDb = snr - snrDb(0);
        const double mbps = deliverMbps(std::vector(kFramesPerStep, gains), std::nullopt);
        const double bitsPerHz = std::floor(100 * mbps / kBandwidthMHz) / 100;
        if (bitsPerHz > (modem.empty() ? 0 : kLeastRise * modem.back().bitsPerHz)) {
            modem.push_back({static_cast<double>(snr), bitsPerHz});
        }
    }
    return modem;
}

void writeModem(std::ostream& out, const Modem& modem) {
    out << "{\"steps\": [\n";
    for (const ModemStep& step : modem) {
        out << "  {\"sinrDb\": " << step.sinrDb << ", \"bitsPerHz\": " << step.bitsPerHz
            << (&step == &modem.back() ? "}\n" : "},\n");
    }
    out << "]}\n";
}

Modem readModem(const std::string& path) {
    std::ifstream in(path);
    if (!in) {
        throw std::runtime_error("Cannot read the modem's steps from '" + path + "'.");
    }
    try {
        const auto file = nlohmann::json::parse(in);
        Modem modem;
        for (const auto& step : file.at("steps")) {
            modem.push_back({step.at("sinrDb"), step.at("bitsPerHz")});
        }
        if (modem.empty()) {
            throw std::runtime_error("there are no steps");
        }
        return modem;
    } catch (const std::exception& e) {
        throw std::runtime_error("'" + path + "' is not in the form that --sweep prints: " + e.what());
    }
}

double hopMbps(const Modem& modem, double sinrDb) {
    double bitsPerHz = 0;
    for (const ModemStep& step : modem) {
        if (sinrDb >= step.sinrDb) {
            bitsPerHz = step.bitsPerHz;
        }
    }
    return kBandwidthMHz * bitsPerHz;
}
