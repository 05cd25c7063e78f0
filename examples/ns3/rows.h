// The ways of choosing relays that are compared. Each is one row of the table.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cell.h"
#include "modem.h"

struct Row {
    std::string name;
    bool constantRate;
    std::function<Routes(const Gains& gains, const std::vector<double>& alphas)> choose;
};

std::vector<Row> allRows(const std::string& url, const Modem& modem, double requiredMbps, double marginDb);
