// The ways of choosing relays that are compared. Each is one row of the table.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "auctioneer.h"
#include "cell.h"
#include "modem.h"

struct Row {
    std::string name;
    std::optional<Terms> terms;                      // The service chooses the routes if the row has terms.
    std::function<Routes(const Gains&)> rival = {};  // Otherwise this function does.
    int freeRiders = 0;                              // The relays with an index below this are free riders.
};

// These rows compare policies, in cells where every relay is honest.
std::vector<Row> policyRows(const Modem& modem, double requiredMbps, double marginDb);

// These rows compare ways of paying, with and without free riders, under the recommended policy at constant power.
std::vector<Row> freeRiderRows(const Modem& modem, int freeRiders);
