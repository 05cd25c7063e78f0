// The radio's rate as a staircase over SINR, in the form that policy.modem.steps takes.
#pragma once

#include <ostream>
#include <string>
#include <vector>

struct ModemStep {
    double sinrDb;
    double bitsPerHz;
};

using Modem = std::vector<ModemStep>;

// Measures one hop that has the channel to itself, at every whole dB.
Modem sweep();

void writeModem(std::ostream& out, const Modem& modem);

Modem readModem(const std::string& path);

// Returns the rate of one hop that has the channel to itself. A relayed path carries half of its weaker hop's rate.
double hopMbps(const Modem& modem, double sinrDb);
