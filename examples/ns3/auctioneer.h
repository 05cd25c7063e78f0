// All of the talk with the service.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "cell.h"

// Runs one auction in which every relay bids its true cost, and returns the routes that won. It throws an error with a
// message for the user if the service is away or refuses.
Routes auction(const std::string& url, const nlohmann::json& policy, const Gains& gains,
               const std::vector<double>& alphas, std::optional<double> requiredMbps);
