// All of the talk with the service.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "cell.h"

struct Terms {
    nlohmann::json policy;
    std::optional<double> requiredMbps;  // Only a constant-rate policy has one.
    std::optional<double> tolerance;     // Without one, the cell pays at the close and takes no reports.
    bool learns;                         // Whether reports change who is hired later.
};

// One stored cell at the service. Each call throws an error with a message for the user if the service is away or
// refuses.
class Market {
public:
    // Creates a cell whose id is the name and a random number, so that it inherits nothing from an earlier run.
    Market(const std::string& url, const std::string& name, const Terms& terms);

    // Opens and closes the next slot, with a bid for each relay, and returns the routes that won.
    Routes auction(const Gains& gains, const std::vector<double>& bids);

    // Reports the Mbps that reached each destination in that slot, and returns what each destination's relay was paid.
    std::vector<double> settle(const Routes& routes, const std::vector<double>& deliveredMbps) const;

private:
    std::string slotUrl() const;

    Terms terms_;
    std::string cellUrl_;
    long slot_ = 0;
};
