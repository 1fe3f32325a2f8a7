package wetfront.fem.solute;

import wetfront.fem.model.NodalFields;

/** The solutes at one time: their concentrations and deposits among the fields of the nodes, and their account. */
public record Carried(NodalFields fields, SoluteAccount account) {}
