starframe.robot.Explain
starframe.robot.Loops
starframe.robot.Reason
starframe.robot.Materialize
starframe.robot.Reduce
