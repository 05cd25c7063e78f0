#include "rows.h"

#include <algorithm>
#include <tuple>

#include "radio.h"

using nlohmann::json;

namespace {

// This is the service's default: a relay that delivers 80% of its promise is paid in full.
constexpr double kTolerance = 0.2;

// Tells the service the simulated powers and noise, and leaves the rest to its defaults, which are the paper's.
json defaultPolicy(const std::string& mechanism) {
    json policy = {{"mechanism", mechanism},
                   {"bandwidthHz", kBandwidthMHz * 1e6},
                   {"noiseDbmPerHz", kNoiseDbmPerHz},
                   {"bsPowerDbm", kFullPowerDbm},
                   {"maxRelayPowerDbm", kFullPowerDbm}};
    if (mechanism == "CONSTANT_POWER") {
        policy["relayPowerDbm"] = kFullPowerDbm;
    }
    return policy;
}

// A margin raises every step's SINR, so that a link keeps its rate when it fades by that much during the step.
json recommendedPolicy(const std::string& mechanism, const Modem& modem, double marginDb = 0) {
    json policy = defaultPolicy(mechanism);
    policy["scheme"] = "STORE_AND_FORWARD";
    policy["directShare"] = 1;
    policy["alphaQuantiles"] = {kLowestAlpha, kHighestAlpha};
    for (const ModemStep& step : modem) {
        policy["modem"]["steps"].push_back({{"sinrDb", step.sinrDb + marginDb}, {"bitsPerHz", step.bitsPerHz}});
    }
    return policy;
}

// The rival without an auction knows the modem too, and pays nobody. It takes the pairs that add the most to the direct
// rate first, and among equals the one whose weaker hop is strongest.
Routes strongestLinks(const Gains& gains, const Modem& modem) {
    std::vector<std::tuple<double, double, int, int>> pairs;
    for (int j = 0; j < kDestinations; j++) {
        for (size_t i = 0; i < gains.firstHop.size(); i++) {
            const double weakerHopDb = snrDb(std::min(gains.firstHop[i], gains.secondHop[i][j]));
            const double addedMbps = hopMbps(modem, weakerHopDb) / 2 - hopMbps(modem, snrDb(gains.direct[j]));
            pairs.emplace_back(addedMbps, weakerHopDb, i, j);
        }
    }
    std::sort(pairs.rbegin(), pairs.rend());

    Routes routes(kDestinations);
    std::vector<bool> busy(gains.firstHop.size());
    for (const auto& [addedMbps, weakerHopDb, i, j] : pairs) {
        if (addedMbps > 0 && !routes[j] && !busy[i]) {
            routes[j] = Hire{i, kFullPowerDbm, hopMbps(modem, weakerHopDb) / 2};
            busy[i] = true;
        }
    }
    return routes;
}

}  // namespace

std::vector<Row> policyRows(const Modem& modem, double requiredMbps, double marginDb) {
    // These cells do not learn, because a policy that promises too much would be blamed on its relays.
    auto byAuction = [&](const std::string& name, const json& policy) {
        const bool constantRate = policy.at("mechanism") == "CONSTANT_RATE";
        return Row{name, Terms{policy, constantRate ? std::optional(requiredMbps) : std::nullopt, kTolerance, false}};
    };
    return {
        {"none", std::nullopt, [](const Gains&) { return Routes(kDestinations); }},
        {"strongest", std::nullopt, [=](const Gains& gains) { return strongestLinks(gains, modem); }},
        byAuction("power-default", defaultPolicy("CONSTANT_POWER")),
        byAuction("power-recommended", recommendedPolicy("CONSTANT_POWER", modem)),
        byAuction("utility-recommended", recommendedPolicy("UTILITY_MAX", modem)),
        byAuction("utility-margin", recommendedPolicy("UTILITY_MAX", modem, marginDb)),
        byAuction("rate-default", defaultPolicy("CONSTANT_RATE")),
        byAuction("rate-recommended", recommendedPolicy("CONSTANT_RATE", modem)),
        byAuction("rate-margin", recommendedPolicy("CONSTANT_RATE", modem, marginDb)),
    };
}

std::vector<Row> freeRiderRows(const Modem& modem, int freeRiders) {
    auto row = [&](const std::string& name, std::optional<double> tolerance, int riders) {
        return Row{name, Terms{recommendedPolicy("CONSTANT_POWER", modem), std::nullopt, tolerance, true}, {}, riders};
    };
    return {
        row("honest-at-close", std::nullopt, 0),
        row("honest-settled", kTolerance, 0),
        row("honest-strict", 0.0, 0),
        row("riders-at-close", std::nullopt, freeRiders),
        row("riders-settled", kTolerance, freeRiders),
        row("riders-strict", 0.0, freeRiders),
    };
}
