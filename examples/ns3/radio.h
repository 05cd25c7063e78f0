// The packet-level radio: one destination's 802.11ax channel, with or without a relay on it.
#pragma once

#include <optional>
#include <vector>

constexpr double kBandwidthMHz = 20;
constexpr double kNoiseFigureDb = 7;
constexpr double kNoiseDbmPerHz = -174 + kNoiseFigureDb;

// The base station and the phones have the same full power, so an acknowledgement carries as far as its data did.
constexpr double kFullPowerDbm = 24;

// A step lasts one second, which is ten frames. The gains change from each frame to the next.
constexpr int kFramesPerStep = 10;
constexpr double kFrameS = 0.1;

// The gains on one destination's channel during one frame. The two hops are unused without a relay.
struct PathGains {
    double directDb = 0;
    double firstHopDb = 0;
    double secondHopDb = 0;
};

// Returns the signal-to-noise ratio of a link with this gain at full power.
double snrDb(double gainDb);

// Offers the destination more UDP traffic than it can receive, for as many frames as are given, and returns the Mbps
// of payload that arrived. The packets go through a relay if it has a power, and otherwise directly.
double deliverMbps(const std::vector<PathGains>& frames, std::optional<double> relayPowerDbm);
