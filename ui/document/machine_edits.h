#pragma once

#include "core/model/spec.h"

/// Changes to the machines that keep the rest of the instance consistent: values for each machine,
/// the machines of activities, and kept schedules.
namespace tempora::ui {

/// A new machine takes the last one's entry in every value that differs by machine.
void setMachineCount(InstanceSpec& spec, int count);
/// Its jobs in kept schedules move to the first machine that is left.
void removeMachine(InstanceSpec& spec, int index);
/// An empty name stands for the default. Throws InputError if the name is taken.
void renameMachine(InstanceSpec& spec, int index, const std::string& name);
void setShop(InstanceSpec& spec, Shop shop);

/// Gives each number or list in the column an entry for every machine, or keeps only the first.
void setColumnByMachine(InstanceSpec& spec, const std::string& column, bool byMachine);
/// The number, list or text that holds on this machine.
Cell cellOnMachine(const Column& column, int row, const std::string& machine);
/// Sets a number or a list for one machine; anything else replaces the whole cell.
void setCellOnMachine(InstanceSpec& spec, const std::string& column, int row, int machine,
                      const Cell& cell);

} // namespace tempora::ui
